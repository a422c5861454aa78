// The build makes this module from the viewer's bundle.
declare module "#viewer-script" {
  export const viewerScript: string;
}
