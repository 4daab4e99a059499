import { InternalError, required } from '#shared/errors';

/**
 * Lets a feature call code in a higher layer without importing it.
 *
 * The lower feature declares what it needs as an interface. A higher feature implements that
 * interface, and lists the implementation under `extensions` in its index.ts. The call is an
 * ordinary function call, so it can share the caller's transaction. Where the work may happen
 * later, emit an event instead.
 *
 * Implementations are attached once, when the subgraph is defined. They hold no state.
 */
export class ExtensionPoint<Implementation> {
  readonly #implementations = new Set<Implementation>();

  constructor(private readonly name: string) {}

  /** Every implementation, in the order of the subgraph's features. */
  get all(): Implementation[] {
    if (this.#implementations.size === 0)
      throw new InternalError(`No feature implements "${this.name}".`);
    return [...this.#implementations];
  }

  /** The implementation, for a point that must have exactly one. */
  get one(): Implementation {
    const [first, ...others] = this.all;
    if (others.length > 0) throw new InternalError(`Several features implement "${this.name}".`);
    return required(first, this.name);
  }

  implementedBy(implementation: Implementation): Extension {
    return { attach: () => void this.#implementations.add(implementation) };
  }
}

export interface Extension {
  attach(): void;
}
