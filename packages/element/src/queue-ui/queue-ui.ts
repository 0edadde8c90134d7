// All that is needed only once there are files to show.

import { english } from '../text/messages.js';
import { addEnglish } from '../text/translator.js';

addEnglish(english);

export { renderNotices } from './notice-view.js';
export { ListView } from '../list/list-view.js';
export { ProgressView } from '../progress/progress-view.js';
export { expectPictures, renderKind, showPicture } from '../thumbnail/thumbnail-view.js';
export { Announcer } from './announcer.js';
export { addOnsOf, forgetFiles } from '../add-ons/add-ons.js';
