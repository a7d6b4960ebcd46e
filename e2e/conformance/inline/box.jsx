export const Box = (props) => <p style={{ color: props.color, 'font-family': props.font }} />;
