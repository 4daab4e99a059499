import { ERROR, expectType, ISSUES } from './client.js';
import { eventually } from './eventually.js';
import { upload } from './media.js';

const IMPORT = `id rowCount isDone readAs ignoredColumns counts { ready imported alreadyImported refused }
  rows(first: 100) { nodes { row status text scheduledAt mediaUrls channels { id } issues { path code message }
    post { id text status scheduledAt firstComment thread { text } media { altText } queue { id } } } }`;

export async function tryToImport({ owner, channel }, file: string | Buffer, input = {}) {
  return owner.ask(
    `mutation ($input: ImportPostsInput!) { importPosts(input: $input) { ${ERROR} ${ISSUES} ... on PostImport { ${IMPORT} } } }`,
    {
      input: {
        fileId: await upload(owner, file),
        channelIds: [channel.id],
        timeZone: 'Europe/Berlin',
        ...input,
      },
    },
  );
}

/** The import, once it is done. */
export async function importFile(company, file: string | Buffer, input = {}, deadlineMs?: number) {
  const { id } = expectType('PostImport', await tryToImport(company, file, input));
  return eventually(async () => {
    const { rows, ...found } = await company.owner.ask(`{ postImport(id: "${id}") { ${IMPORT} } }`);
    if (!found.isDone) throw new Error(`Not done: ${JSON.stringify(found)}`);
    return { ...found, rows: rows.nodes };
  }, deadlineMs);
}
