import { recipe } from '@effcss/core';

const { protocol } = window.location;

const gauge = recipe({ name: 'gauge', base: { wordSpacing: 104 }, variants: { full: { true: { width: 90 } } } });

export default function Gauge() {
  return (
    <p id="gauge" className={gauge({ full: true })}>
      {protocol}
    </p>
  );
}
