// Runs within view.html. The page has a frame of its own, so that another look can replace it.
const selected = new Set(unwrapped(config.initialSelection) ?? []);
let frame;
let latestRequest;

const page = () => frame?.contentWindow?.geodesica;

async function show(content) {
  frame?.remove();
  frame = undefined;
  document.querySelector("p").hidden = Boolean(content?.page);
  if (!content?.page) {
    explain(content);
    return;
  }
  frame = document.createElement("iframe");
  frame.title = "Manifold View";
  frame.style.cssText = "position: fixed; inset: 0; width: 100%; height: 100%; border: 0";
  frame.srcdoc = content.page;
  await new Promise(resolve => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  page().select([...selected]);
  page().onSelect(publish);
}

function change(mode, selection) {
  if (mode === "REPLACE") selected.clear();
  selection.forEach(id => mode === "REMOVE" ? selected.delete(id) : selected.add(id));
}

// KNIME does not send a view's own selection back to it.
function publish(ids, {added, removed, replaces}) {
  for (const [mode, selection] of replaces ? [["REPLACE", ids]] : [["ADD", added], ["REMOVE", removed]]) {
    if (replaces || selection.length > 0) {
      change(mode, selection);
      ask("updateDataPointSelection", {projectId, workflowId, nodeId, mode, selection: [...selection]});
    }
  }
}

// The open dialog shares its values after each edit, whether or not that changes the look.
async function preview(shared) {
  const look = shared?.data?.view;
  const request = JSON.stringify({jsonrpc: "2.0", id: 1, method: "content", params: [look]});
  if (!look || request === latestRequest) return;
  latestRequest = request;
  const content = await askNode("data", request);
  if (request === latestRequest) await show(content);
}

// A report takes HTML, and waits for it whether or not there is a picture.
async function reportingContent(format) {
  if (!page()) return document.querySelector("p").outerHTML;
  const image = document.createElement("img");
  image.style.width = "100%";
  image.alt = frame.title;
  image.src = format === "PNG" ? await page().png() : `data:image/svg+xml,${encodeURIComponent(page().svg())}`;
  return image.outerHTML;
}

addEventListener("message", ({source, data}) => {
  if (source !== parent || data?.type !== "UIExtensionPushEvent") return;
  const {eventType, payload} = data.payload;
  if (eventType === "SelectionEvent" && payload.nodeId === nodeId && payload.selection) {
    change(payload.mode, payload.selection);
    page()?.select([...selected]);
  } else if (eventType === "DataEvent") {
    preview(payload);
  }
});

const content = await initialContent();
if (!latestRequest) await (config.initialSharedData?.data?.view ? preview(config.initialSharedData) : show(content));
if (config.renderingConfig?.type === "REPORT") {
  ask("setReportingContent", await reportingContent(config.renderingConfig.imageFormat));
}
