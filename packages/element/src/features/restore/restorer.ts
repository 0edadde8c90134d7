import { windowOf } from '../../dom/tree.js';
import type { Feature, Zone } from '../../zone.js';
import { claim, deleteEverything, sweep, type Claimed } from './claim.js';
import { warnOfStorage, type RowRecord } from './database.js';
import { byName, droppedHandles, pickHandles } from './handles.js';
import { Journal, type JournalSource } from './journal.js';
import { renderNotices } from './notices.js';
import { PendingPicks } from './pending-picks.js';
import { QueueLoader } from './queue-loader.js';
import { QueueSaver } from './queue-saver.js';

const live = new Set<Restorer>();

/** Which queue is this zone's: the one that `restore` names, or else by the page and its place there. */
function placeOf(zone: Zone): string {
  const given = String(zone.restore);
  if (given && given !== 'true') return given;
  const { pathname, search, hash } = windowOf(zone).location;
  const route = /^#[/!]/.test(hash) ? hash : '';
  return `${pathname}${search}${route} ${zone.name || zone.id || zone.uploader.options.endpoint}`;
}

/** Brings a zone's queue back from an earlier visit, and has this visit's kept. */
export class Restorer implements Feature {
  /** See `UploadZone.forgetFiles`. */
  static async forgetAll(): Promise<void> {
    for (const restorer of live) restorer.forget();
    await deleteEverything();
  }

  /** A queue is on its way back. */
  busy = false;
  readonly #zone: Zone;
  readonly #journal: Journal;
  readonly #saver: QueueSaver;
  readonly #loader: QueueLoader;
  readonly #pendingPicks: PendingPicks;
  readonly #listening = new AbortController();
  /** Aborts once the earlier visit's queue is no longer wanted. */
  readonly #wanted = new AbortController();

  constructor(zone: Zone) {
    this.#zone = zone;
    const { uploader } = zone;
    const place = placeOf(zone);
    const describe: JournalSource['describe'] = () => ({
      place,
      incomplete: this.#loader.incomplete,
      busy: uploader.busy,
      order: [
        ...uploader.files.map((file) => this.#saver.idOf(file)),
        ...[...this.#loader.missing].map(({ id }) => id),
      ],
    });
    this.#pendingPicks = new PendingPicks(uploader);
    const unchecked = (): RowRecord[] =>
      this.#pendingPicks.rows((file, path) => !!this.#loader.rowFor(file, path));
    const claiming = this.#claim(place).catch(warnOfStorage);
    this.#journal = new Journal(
      { describe, unchecked, onLost: () => this.#ignoreAll() },
      claiming.then(() => {}),
    );
    this.#saver = new QueueSaver(zone, this.#journal);
    this.#loader = new QueueLoader(zone, this.#journal, this.#saver);
    uploader.setOptions({ earlierId: (file) => this.#loader.idFor(file) });
    this.#listen();
    live.add(this);
    void claiming
      .then((claimed) => claimed && this.#loader.load(claimed, this.#wanted.signal))
      .catch(warnOfStorage)
      .finally(() => this.#setBusy(false));
  }

  stop(): void {
    live.delete(this);
    this.#listening.abort();
    this.#wanted.abort();
    this.#zone.uploader.setOptions({ earlierId: undefined });
    this.#journal.close();
  }

  forget(): void {
    this.#wanted.abort();
    this.#ignoreAll();
    this.#journal.discard();
  }

  reset(): void {
    this.#loader.acceptLoss();
    for (const row of this.#loader.missing) this.#loader.giveUp(row);
  }

  problem(): string | undefined {
    if (this.busy) return this.#zone.text.say('stillUploading');
    const needsPermission = [...this.#loader.missing].some(({ handle }) => handle);
    if (needsPermission) return this.#zone.text.say('notStarted');
  }

  /** Opens a picker that gives handles, and tells whether there is one. */
  pick(input: HTMLInputElement): boolean {
    const picking = pickHandles(input);
    picking
      ?.then(async (handles) => {
        this.#saver.handles = Promise.resolve(byName(handles));
        this.#zone.addFiles(await Promise.all(handles.map((handle) => handle.getFile())));
      })
      .catch(({ name, message }: Error) => {
        // It is refused in other sites' frames, and under test drivers. The user's Cancel is no failure.
        if (name !== 'AbortError' || message.includes('Intercepted')) input.click();
      });
    return !!picking;
  }

  /** Whether a transport's own note of this upload would only repeat ours. */
  hasNoticeFor({ path }: { path: string }): boolean {
    return this.busy || !!this.#loader.missingAt(path);
  }

  renderNotices(): unknown {
    return renderNotices(this.#loader, this.#zone);
  }

  #listen(): void {
    const zone = this.#zone;
    const { uploader } = zone;
    const saver = this.#saver;
    const { signal } = this.#listening;
    const saveAll = (): void => uploader.files.forEach((file) => saver.save(file));
    const stops = [
      uploader.on('add', ({ file }) => this.#loader.onAdd(file)),
      uploader.on('checking', () => this.#pendingPicks.follow()),
      uploader.on('remove', ({ file }) => saver.remove(file)),
      uploader.on('progress', ({ file }) => file.loaded >= file.size && saver.save(file)),
      uploader.on('change', ({ file }) => {
        if (file) saver.save(file);
        else saveAll();
        this.#journal.touch();
      }),
    ];
    signal.addEventListener('abort', () => stops.forEach((stop) => stop()));
    const view = windowOf(zone);
    const onDrop = ({ dataTransfer }: DragEvent): void => {
      if (dataTransfer?.types.includes('Files')) saver.handles = droppedHandles(dataTransfer);
    };
    view.addEventListener('drop', onDrop, { capture: true, signal });
    // Events of a form in a shadow root don't reach the window.
    const root = zone.getRootNode() === zone.ownerDocument ? view : zone.getRootNode();
    const onSubmit = ({ target, defaultPrevented }: Event): void => {
      if (target === zone.form && !defaultPrevented) this.forget();
    };
    root.addEventListener('submit', onSubmit, { signal });
    this.#pendingPicks.follow();
    saveAll();
  }

  async #claim(place: string): Promise<Claimed | undefined> {
    const queues = (await sweep()).filter((queue) => queue.place === place);
    if (queues.length) this.#setBusy(true);
    const claimed = await claim(queues);
    if (claimed) this.#journal.adopt(claimed);
    return claimed;
  }

  #ignoreAll(): void {
    this.#saver.ignoreAll();
    this.#pendingPicks.ignoreAll();
    this.#loader.missing.clear();
    this.#loader.incomplete = false;
    this.#zone.requestUpdate();
  }

  #setBusy(busy: boolean): void {
    this.busy = busy;
    this.#zone.requestUpdate();
  }
}
