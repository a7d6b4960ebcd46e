const twice = (method: () => number) => () => method() * 2;

class Scale {
  @twice
  step() {
    return Object.keys(import.meta.glob('./*.html')).length;
  }
}

export const own = ({ select }) => ({ [select('own')]: { bottom: new Scale().step() } });
