// Runs Bluesky's reference server for the test that forked this file, until that test lets go.
import { Server } from 'node:net';

// The server would listen on every interface.
const { listen } = Server.prototype;
Server.prototype.listen = function (first, ...rest) {
  const port = typeof first === 'object' ? first.port : first;
  return listen.call(
    this,
    port,
    '127.0.0.1',
    rest.find((given) => typeof given === 'function'),
  );
};

const { TestNetworkNoAppView } = await import('@atproto/dev-env');
const { pds } = await TestNetworkNoAppView.create();

// A record that asks for it is stored, and then its connection is cut instead of answered.
const cut = new Set();
pds.server.server.prependListener('request', (request, response) => {
  const { end } = response;
  response.end = (...answer) => {
    const text = request.body?.record?.text ?? '';
    if (!text.includes('[cut]') || cut.has(text)) return end.apply(response, answer);
    cut.add(text);
    request.socket.resetAndDestroy();
    return response;
  };
});

process.send({ url: `http://127.0.0.1:${pds.port}` });
process.on('disconnect', () => process.exit());
