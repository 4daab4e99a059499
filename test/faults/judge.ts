const DELIVERY =
  'id status externalId waitReason failure { code } warning { code } channel { id platform }';

async function everyNode(client, field: string, selection: string) {
  const all = [];
  for (let after = null, hasNextPage = true; hasNextPage;) {
    const page = await client.ask(
      `query ($after: String) { ${field}(first: 100, after: $after) { nodes { ${selection} } pageInfo { hasNextPage endCursor } } }`,
      { after },
    );
    all.push(...page.nodes);
    ({ endCursor: after, hasNextPage } = page.pageInfo);
  }
  return all;
}

/** Compares what Crier says of each delivery with what its platform has stored. */
export async function judge(crier, { companies, accounts }) {
  const sandboxPosts = await crier.sql('select id, handle, text from publishing.sandbox_post');
  const storedOn = new Map(
    accounts.map(({ channelId, simulator, account }) => [
      channelId,
      simulator?.postsOf(account) ?? sandboxPosts.filter(({ handle }) => handle === account.handle),
    ]),
  );
  const faults = { duplicated: [], lost: [], hidden: [], unended: [], untold: [] };
  const outcomes = {};

  for (const client of companies) {
    const deadLetters = new Set(
      (await everyNode(client, 'deadLetters', 'delivery { id }')).map(
        ({ delivery }) => delivery.id,
      ),
    );
    for (const { text, firstComment, deliveries } of await everyNode(
      client,
      'posts',
      `text firstComment deliveries { ${DELIVERY} }`,
    )) {
      for (const delivery of deliveries) {
        const { id, status, externalId, warning, failure, channel } = delivery;
        const copiesOf = (wanted) =>
          storedOn.get(channel.id).filter((stored) => wanted && stored.text.includes(wanted));
        const [copies, comments] = [copiesOf(text), copiesOf(firstComment)];
        const isWhole =
          copies.some((copy) => copy.id === externalId) &&
          (!firstComment || warning || comments.length > 0);

        if (copies.length > 1 || comments.length > 1) faults.duplicated.push(delivery);
        if (status === 'PUBLISHED' && !isWhole)
          faults.lost.push({ ...delivery, copies: copies.map((copy) => copy.id) });
        if (status === 'FAILED' && copies.length > 0) faults.hidden.push(delivery);
        if (['PENDING', 'SENDING'].includes(status)) faults.unended.push(delivery);
        if (['FAILED', 'UNCONFIRMED'].includes(status) && !deadLetters.has(id))
          faults.untold.push(delivery);
        const outcome = failure ? `${status} ${failure.code} on ${channel.platform}` : status;
        outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
      }
    }
  }
  return { faults, outcomes };
}
