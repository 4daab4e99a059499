import { freePort, launch } from '../support/processes.mjs';
import { compare, crierWithPosts } from './page-query.mjs';
import { rounded, startProgram } from './support.mjs';

const SUBGRAPHS = ['publishing', 'analytics', 'platform-console'];

export default async function query() {
  const { crier, company } = await crierWithPosts(10_000);
  const { token } = company;
  const databaseUrl = crier.settings.DATABASE_URL;

  const subgraphs = await Promise.all(
    SUBGRAPHS.map((name) => startProgram('./programs/stock-subgraph.mjs', { name, databaseUrl })),
  );
  const stock = await startProgram('./programs/stock-gateway.mjs', {
    subgraphs: subgraphs.map(({ name, url }) => ({ name, url })),
    databaseUrl,
  });
  const floor = await startProgram('./programs/floor.mjs', { databaseUrl, company });

  const one = { name: 'Crier, one process', url: crier.url, token };
  const others = [
    { name: 'Crier, many processes', url: await serveEachRole(crier.settings) },
    { name: 'Stock wiring', url: stock.url },
    { name: 'Floor', url: floor.url },
  ];
  const rows = await compare([
    one,
    ...others.map((other) => ({ ...other, token, answersLike: one })),
  ]);
  const stockRate = rows.find(({ name }) => name === 'Stock wiring')['requests/s'];
  return rows.map((row) => ({ ...row, '× stock': rounded(row['requests/s'] / stockRate, 1) }));
}

async function serveEachRole(settings) {
  const roles = await Promise.all(
    ['gateway', ...SUBGRAPHS].map(async (role) => ({ role, PORT: String(await freePort()) })),
  );
  const urls = Object.fromEntries(
    roles.map(({ role, PORT }) => [
      `CRIER_${role.toUpperCase().replace('-', '_')}_URL`,
      `http://127.0.0.1:${PORT}`,
    ]),
  );
  await Promise.all(
    roles.map(({ role, PORT }) => launch(['serve', role], { ...settings, ...urls, PORT })),
  );
  return urls.CRIER_GATEWAY_URL;
}
