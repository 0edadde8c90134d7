import { css } from 'lit';

export const zoneStyles = css`
  .base {
    display: flex;
    flex-direction: column;
    gap: 10px;
    position: relative;
    outline: none;
  }
  /* So that they add no gap while they are empty. */
  upload-list,
  upload-progress {
    display: contents;
  }
  .announcer {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;
