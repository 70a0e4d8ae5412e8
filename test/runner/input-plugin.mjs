/** Carries the calls of test/helpers/input.ts to the engine's driver, one input object a page. */
export function inputPlugin(createInput) {
  const inputs = new Map();
  return {
    name: 'input',
    async executeCommand({ command, payload, session }) {
      if (command !== 'input') return undefined;
      if (!inputs.has(session.id)) inputs.set(session.id, createInput(session.id));
      const input = await inputs.get(session.id);
      const { action, args } = payload;
      if (!input[action]) throw new Error(`${session.browser.name}'s driver has no ${action}.`);
      await input[action](...args);
      return true;
    },
  };
}
