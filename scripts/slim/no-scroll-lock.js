// Stands in for react-remove-scroll, 4 kB with which Radix keeps a document from scrolling behind a dialog.
// The designer's document never scrolls.
export const RemoveScroll = ({ children }) => children;
