// The build reads these files in as text.
declare module "*.txt" {
  const text: string;
  export default text;
}

declare module "*.psn" {
  export { default } from "*.txt";
}

declare module "*.kif" {
  export { default } from "*.txt";
}
