// Runs within view.html, and puts the page in its place.
const content = await initialContent();
if (content?.page) {
  document.open();
  document.write(content.page);
  document.close();
} else {
  explain(content);
}
