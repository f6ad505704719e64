// What @mdfix/cli shares with this package. It may change in any release.
export { staysTogether } from "./glue";
