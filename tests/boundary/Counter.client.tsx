export function Counter({ name }: { name: string }) {
  if (name === 'broken') throw new Error('The island broke.');
  return <button>{name}</button>;
}
