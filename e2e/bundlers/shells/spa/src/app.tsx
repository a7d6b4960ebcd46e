import { lazy, Suspense, useState } from 'react';
import Home from './home';

const Later = lazy(() => import('./later'));

export function App() {
  const [isLater, setIsLater] = useState(false);
  return (
    <>
      <button id="go" onClick={() => setIsLater(true)}>
        Later
      </button>
      <Suspense>{isLater ? <Later /> : <Home />}</Suspense>
    </>
  );
}
