import { html } from 'lit';

/** Shows what stands between backticks as code. */
export const withCode = (message: string): unknown[] =>
  message.split('`').map((part, index) => (index % 2 ? html`<code>${part}</code>` : part));
