import { useStyleProvider, type TStyleSheetMaker } from 'effcss';

const card: TStyleSheetMaker<{ card: Record<string, never> }> = ({ select }) => ({ [select('card')]: { padding: 4 } });
const provider = useStyleProvider();
console.log(JSON.stringify([provider.cx(card, 'card'), String(provider)]));
