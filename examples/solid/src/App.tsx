import { useStyleProvider } from '@effcss/core';
import { StyleProvider } from '@effcss/solid';
import { createRouter } from '@solidjs/router';
import { getRequestEvent, type JSX } from '@solidjs/web';
import { About } from './About';
import { Home } from './Home';
import { Shell } from './Shell';

const Router = createRouter({
  routes: [
    { path: '/', component: Home },
    { path: '/about', component: About },
  ],
});

export default function App(): JSX.Element {
  return (
    // #region styles
    <StyleProvider provider={getRequestEvent()?.locals.styles ?? useStyleProvider()}>
      <Router>{(props) => <Shell>{props.children}</Shell>}</Router>
    </StyleProvider>
    // #endregion
  );
}
