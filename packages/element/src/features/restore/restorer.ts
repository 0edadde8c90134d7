import { submitRootOf, windowOf } from '../../dom/tree.js';
import type { Feature, Zone } from '../../zone.js';
import { claim, deleteEverything, sweep, type Claimed } from './claim.js';
import { warnOfStorage, type QueueRecord, type RowRecord } from './database.js';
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
  #loading?: Pick<QueueRecord, 'order' | 'reordered' | 'busy' | 'incomplete'>;
  readonly #unsubscribe: (() => void)[];
  /** Ends the listeners that it has only while the zone is in the page. */
  #inPage?: AbortController;
  #onConnect?: () => void;
  /** Why the earlier visit's queue is no longer wanted, if it isn't. */
  #unwanted?: 'stopped' | 'dropped';
  #editsDue = false;

  constructor(zone: Zone) {
    this.#zone = zone;
    const { uploader } = zone;
    const place = placeOf(zone);
    const describe: JournalSource['describe'] = () => ({
      place,
      incomplete: this.#loader.incomplete,
      busy: uploader.busy,
      order: this.#saver.order,
      reordered: this.#saver.reordered,
      // Until the earlier visit's rows are back, its record knows better.
      ...this.#loading,
    });
    this.#pendingPicks = new PendingPicks(uploader);
    const unchecked = (): RowRecord[] =>
      this.#pendingPicks.rows((file, path) => !!this.#loader.rowFor(file, path));
    const claiming = this.#claim(place).catch(warnOfStorage);
    this.#journal = new Journal(
      { describe, unchecked, onLost: () => this.#ignoreAll('stopped') },
      claiming.then(() => {}),
    );
    this.#saver = new QueueSaver(zone, this.#journal);
    // What Back shows may have been submitted or forgotten since. If not, it has its records already.
    if (zone.rows.edits.fromHistory) this.#saver.ignoreEdits();
    this.#loader = new QueueLoader(zone, this.#journal, this.#saver);
    uploader.setOptions({ earlierId: (file) => this.#loader.idFor(file) });
    this.#unsubscribe = this.#subscribe();
    zone.addController(this);
    void claiming
      .then((claimed) => claimed && this.#load(claimed))
      .catch(warnOfStorage)
      .finally(() => this.#setBusy(false));
  }

  hostConnected(): void {
    const zone = this.#zone;
    this.#inPage?.abort();
    this.#inPage = new AbortController();
    const { signal } = this.#inPage;
    const onDrop = ({ dataTransfer }: DragEvent): void => {
      if (dataTransfer?.types.includes('Files')) this.#saver.handles = droppedHandles(dataTransfer);
    };
    windowOf(zone).addEventListener('drop', onDrop, { capture: true, signal });
    const onSubmit = ({ target, defaultPrevented }: Event): void => {
      if (target === zone.form && !defaultPrevented) this.forget();
    };
    submitRootOf(zone).addEventListener('submit', onSubmit, { signal });
    live.add(this);
    this.#journal.open();
    this.#onConnect?.();
  }

  hostDisconnected(): void {
    // A move is a removal and an insertion in one task.
    queueMicrotask(() => this.#zone.isConnected || this.#leavePage());
  }

  stop(): void {
    this.#unwanted ??= 'stopped';
    this.#onConnect?.();
    for (const unsubscribe of this.#unsubscribe) unsubscribe();
    this.#zone.removeController(this);
    this.#zone.uploader.setOptions({ earlierId: undefined });
    this.#leavePage();
  }

  forget(): void {
    this.#ignoreAll('dropped');
    this.#journal.discard();
  }

  reset(): void {
    this.#unwanted = 'dropped';
    this.#onConnect?.();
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

  #subscribe(): (() => void)[] {
    const { uploader, rows } = this.#zone;
    const saver = this.#saver;
    this.#pendingPicks.follow();
    this.#saveAll();
    return [
      uploader.on('add', ({ file }) => this.#loader.onAdd(file)),
      uploader.on('checking', () => this.#pendingPicks.follow()),
      uploader.on('remove', ({ file }) => {
        saver.drop(file);
        if (file.status === 'done') this.#saveAll();
      }),
      uploader.on('progress', ({ file }) => file.loaded >= file.size && saver.save(file)),
      uploader.on('change', ({ file }) => {
        if (file) saver.save(file);
        else if (!rows.changing) this.#saveAll();
        this.#journal.touch();
      }),
    ];
  }

  /** Once for a run of changes. */
  #saveAll(): void {
    if (this.#editsDue) return;
    this.#editsDue = true;
    queueMicrotask(() => {
      this.#editsDue = false;
      for (const file of this.#zone.uploader.files) this.#saver.save(file);
      this.#saver.saveEdits();
    });
  }

  #leavePage(): void {
    live.delete(this);
    this.#inPage?.abort();
    this.#journal.close();
  }

  async #load(claimed: Claimed): Promise<void> {
    const isWanted = async (): Promise<boolean> => {
      // Out of the page, it must not start uploads that another zone may take over.
      while (!this.#zone.isConnected && !this.#unwanted) {
        await new Promise<void>((resolve) => {
          this.#onConnect = resolve;
        });
        await this.#journal.written;
      }
      return !this.#unwanted;
    };
    const loaded = await this.#loader.load(claimed, isWanted);
    if (!loaded && this.#unwanted === 'stopped') return;
    if (!loaded) for (const { id } of claimed.rows) this.#journal.set(id);
    this.#loading = undefined;
    this.#saveAll();
    this.#journal.touch();
  }

  async #claim(place: string): Promise<Claimed | undefined> {
    const queues = (await sweep()).filter((queue) => queue.place === place);
    if (queues.length) this.#setBusy(true);
    const claimed = await claim(queues);
    if (!claimed) return;
    const { order, reordered, busy, incomplete } = claimed.queue;
    this.#loading = { order, reordered, busy, incomplete };
    this.#journal.adopt(claimed);
    return claimed;
  }

  #ignoreAll(why: 'stopped' | 'dropped'): void {
    this.#unwanted ??= why;
    this.#loading = undefined;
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
