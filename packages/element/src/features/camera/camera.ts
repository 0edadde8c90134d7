export type CameraProblem = 'cameraDenied' | 'cameraMissing' | 'cameraFailed';

const PROBLEMS: Record<string, CameraProblem | undefined> = {
  NotAllowedError: 'cameraDenied',
  SecurityError: 'cameraDenied',
  NotFoundError: 'cameraMissing',
  OverconstrainedError: 'cameraMissing',
};

/** One live stream at most, which never outlasts `stop()`. */
export class Camera {
  stream?: MediaStream;
  problem?: CameraProblem;
  devices: MediaDeviceInfo[] = [];
  deviceId?: string;
  /** Tells an answer that comes after `stop()` from one that is wanted. */
  #turn = 0;
  readonly #facing: string;
  readonly #onChange: () => void;

  constructor(facing: string, onChange: () => void) {
    this.#facing = facing;
    this.#onChange = onChange;
  }

  async start(deviceId = this.deviceId): Promise<void> {
    this.stop();
    this.problem = undefined;
    this.#onChange();
    const turn = this.#turn;
    const which = deviceId ? { deviceId: { exact: deviceId } } : { facingMode: this.#facing };
    try {
      // Without a wish, browsers give 640 x 480.
      const video = { ...which, width: { ideal: 4096 }, height: { ideal: 3072 } };
      const stream = await navigator.mediaDevices.getUserMedia({ video });
      const [track] = stream.getVideoTracks();
      if (turn !== this.#turn) return track!.stop();
      this.stream = stream;
      this.deviceId = track!.getSettings().deviceId;
      // It was unplugged, or the permission was taken back.
      track!.onended = () => this.#fail('cameraFailed');
    } catch (error) {
      if (turn !== this.#turn) return;
      this.deviceId = undefined;
      const insecure = !navigator.mediaDevices;
      this.#fail(insecure ? 'cameraMissing' : (PROBLEMS[(error as Error).name] ?? 'cameraFailed'));
    }
    // Their names are known only once the camera is allowed.
    const devices = await navigator.mediaDevices?.enumerateDevices().catch(() => []);
    this.devices = devices?.filter(({ kind, deviceId: id }) => kind === 'videoinput' && id) ?? [];
    this.#onChange();
  }

  stop(): void {
    this.#turn++;
    for (const track of this.stream?.getTracks() ?? []) track.stop();
    this.stream = undefined;
  }

  #fail(problem: CameraProblem): void {
    this.stop();
    this.problem = problem;
    this.#onChange();
  }
}
