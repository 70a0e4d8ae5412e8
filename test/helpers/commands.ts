let lastId = 0;

/** Clicks a button that sends `--sw-<command>` to an element. */
export function press(target: Element, command: string, value?: number) {
  const button = document.createElement('button');
  target.id ||= `commanded-${++lastId}`;
  button.setAttribute('commandfor', target.id);
  button.setAttribute('command', `--sw-${command}`);
  if (value !== undefined) button.value = `${value}`;
  document.body.append(button);
  button.click();
  button.remove();
}
