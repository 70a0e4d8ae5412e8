/**
 * A script that defines the least that a Lit tag can be: a block with a slot, and no behaviour.
 * Hand-written motion inside it shows what no tuning of our own code could get below.
 */
export const bareTag = (styles = '') => `import { css, ReactiveElement } from 'lit';
  const { styleSheet } = css\`:host{display:block}${styles}\`;
  customElements.define('bare-tag', class extends ReactiveElement {
    createRenderRoot() {
      const root = this.attachShadow({ mode: 'open' });
      root.append(document.createElement('slot'));
      root.adoptedStyleSheets = [styleSheet];
      return root;
    }
  });`;
