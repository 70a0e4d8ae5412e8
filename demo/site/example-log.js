// Shows what a script example of the manual prints.
{
  const log = document.createElement('pre');
  document.body.append(log);
  console.log = (...values) => log.append(`${values.join(' ')}\n`);
}
