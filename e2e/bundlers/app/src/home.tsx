import { Chip } from 'acme-kit';
import { BrowserOnly } from './browser-only';
import { Button, IconButton } from './button';
import { Card } from './card';
import Notice from './notice';

export default function Home() {
  return (
    <main>
      <Button id="small" />
      <Button id="large" size="l" loud />
      <Button id="responsive" size={{ base: 's', wide: 'l' }} loud />
      <IconButton />
      <Card />
      <Chip />
      <Notice />
      <BrowserOnly />
    </main>
  );
}
