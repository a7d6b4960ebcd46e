import { useStyleProvider } from '@effcss/core';
import { createRoot } from 'react-dom/client';
import { App } from './App.jsx';

const provider = useStyleProvider({ attrs: { space: 10 } });
createRoot(document.getElementById('app')).render(<App provider={provider} />);
