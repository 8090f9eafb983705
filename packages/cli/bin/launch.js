// Old versions of Node must be able to parse this file, or they could not show the message.
export function launch(args) {
  if (parseInt(process.versions.node, 10) < 22) {
    console.error(`funkai needs Node 22 or later, but this is Node ${process.versions.node}.`);
    process.exitCode = 1;
    return;
  }
  void import("../dist/index.js").then(({ runProcess }) => runProcess(args));
}
