export interface SitemapIndexView {
  addresses: string[];
}

export interface SitemapView {
  pages: { address: string; changed: string | undefined }[];
}
