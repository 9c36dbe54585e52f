/** `lending/calendar-feed/show` */
export interface CalendarLinkView {
  address: string;
  /** The same address, with the scheme that opens a calendar program. */
  webcal: string;
}
