import type { Feature, Zone } from '../zone.js';

/** The part of a feature whose code is loaded on demand. It starts as soon as that has come. */
export class Lazy<Part extends Feature> {
  current?: Part;
  #stopped = false;
  readonly #zone: Zone;
  readonly #load: () => Promise<new (zone: Zone) => Part>;

  constructor(zone: Zone, load: () => Promise<new (zone: Zone) => Part>) {
    this.#zone = zone;
    this.#load = load;
    this.preload();
  }

  /** After a load that failed, it tries again. */
  async start(): Promise<Part | undefined> {
    const Loaded = await this.#load();
    if (this.#stopped) return;
    this.current ??= new Loaded(this.#zone);
    this.#zone.requestUpdate();
    return this.current;
  }

  readonly preload = (): void => void this.start().catch(() => {});

  /** The members of a `Feature` that only pass the call on to the loaded code. */
  get feature(): Feature {
    return {
      preload: this.preload,
      reset: () => this.current?.reset?.(),
      problem: () => this.current?.problem?.(),
      renderNotices: () => this.current?.renderNotices?.(),
      stop: () => {
        this.#stopped = true;
        this.current?.stop?.();
      },
    };
  }
}
