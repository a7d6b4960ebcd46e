import Link from 'next/link';
import Home from '~/home';

export default function Page() {
  return (
    <>
      <Link id="go" href="/pages/later" prefetch={false}>
        Later
      </Link>
      <Home />
    </>
  );
}
