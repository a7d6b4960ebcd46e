import Document from 'next/document';
import { withEffCSS } from '~/providers';

export default withEffCSS(Document);
