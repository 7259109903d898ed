/** What a `History` throws if git or the API lets it down. */
export class HistoryUnavailable extends Error {
}
