import type { Feature, Zone } from '../zone.js';

/** The part of a feature whose code is loaded on demand. It starts once that has come and the zone is in the page. */
export class Lazy<Part extends Feature> {
  current?: Part;
  #stopped = false;
  #wasReset = false;
  readonly #zone: Zone;
  readonly #load: () => Promise<new (zone: Zone) => Part>;

  constructor(zone: Zone, load: () => Promise<new (zone: Zone) => Part>) {
    this.#zone = zone;
    this.#load = load;
    zone.addController(this);
    this.preload();
  }

  hostConnected(): void {
    this.preload();
  }

  /** After a load that failed, it tries again. */
  async start(): Promise<Part | undefined> {
    const Loaded = await this.#load();
    if (this.#stopped || this.current || !this.#zone.isConnected) return this.current;
    this.current = new Loaded(this.#zone);
    if (this.#wasReset) this.current.reset?.();
    this.#zone.requestUpdate();
    return this.current;
  }

  readonly preload = (): void => void this.start().catch(() => {});

  /** The members of a `Feature` that only pass the call on to the loaded code. */
  get feature(): Feature {
    return {
      preload: this.preload,
      reset: () => {
        this.#wasReset = true;
        this.current?.reset?.();
      },
      problem: () => this.current?.problem?.(),
      renderNotices: () => this.current?.renderNotices?.(),
      stop: () => {
        this.#stopped = true;
        this.#zone.removeController(this);
        this.current?.stop?.();
      },
    };
  }
}
