import { renderToString } from 'react-dom/server';
import Home from './home';

process.stdout.write(renderToString(<Home />));
