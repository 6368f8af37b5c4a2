import { createServer } from 'node:http';
import sirv from 'sirv';

const listen = (server) =>
  new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(server.address().port)));

/** The built site under a sub-path, and on another port a host that serves whatever page a test asks for. */
export default async function startServers() {
  const files = sirv('dist/site', { setHeaders: (response) => response.setHeader('Access-Control-Allow-Origin', '*') });
  const site = createServer((request, response) => {
    request.url = request.url.startsWith('/some/path/') ? request.url.slice('/some/path'.length) : '/missing';
    files(request, response);
  });
  const host = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://host');
    if (pathname !== '/') return files(request, response);
    if (searchParams.has('csp')) response.setHeader('Content-Security-Policy', searchParams.get('csp'));
    response.setHeader('Content-Type', 'text/html; charset=utf-8');
    response.end(`<!doctype html><html lang="en"><title>Docs</title><main>${searchParams.get('html')}</main>`);
  });
  process.env.SITE = `http://127.0.0.1:${await listen(site)}/some/path/`;
  process.env.HOST_PAGE = `http://127.0.0.1:${await listen(host)}/`;
  return () => [site, host].forEach((server) => (server.closeAllConnections(), server.close()));
}
