import { Base } from '../base.js';
import { Events } from '../mediator.js';

/** WebUploader chose between HTML5 and Flash with this. Pages make one to get an id for `Lib.File`. */
export class Runtime extends Events {
  static orders = 'html5';

  static hasRuntime(type?: string): boolean {
    return !type || type === 'html5';
  }

  uid: string = Base.guid('rt_');
}
