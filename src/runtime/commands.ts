// What effects offer to the buttons that command them.
import { hostsOn } from './hosts.js';

/** Something that goes from place to place along one line. */
export interface Pages {
  /** After the last page comes the first, and the other way round. */
  goesRound?: boolean;
  /** Where each page is, in the order in which they count. */
  places(): number[];
  position(): number;
  /** Where its present motion will end. */
  heading(): number;
  goTo(place: number): void;
}

export interface Commands {
  isPaused?(): boolean;
  play?(): unknown;
  pause?(): unknown;
  replay?(): unknown;
  pages?: Pages;
}

export const commandsOf = (element: Element): Commands[] =>
  hostsOn(element).flatMap(({ isOff, behaviour }) => (isOff ? [] : (behaviour.commands ?? [])));
