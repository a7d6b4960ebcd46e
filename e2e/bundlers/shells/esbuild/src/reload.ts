import './main';

new EventSource('/esbuild').addEventListener('change', () => location.reload());
