// Loaded into a Crier to make it resend blindly, as a scheduler without a look-up would.
import { ok } from 'neverthrow';
import 'reflect-metadata';

const { PLATFORM_DEFINITIONS } =
  await import('../../dist/subgraphs/publishing/platforms/registry.js');

for (const definition of PLATFORM_DEFINITIONS) {
  const { createAdapter } = definition;
  definition.createAdapter = (...parameters) =>
    Object.assign(createAdapter(...parameters), {
      lookUp: async () => ok({ outcome: 'safe-to-resend' }),
    });
}
