import type { Vocabulary } from './vocabulary.js';

// prettier-ignore
export const SOUTHERN: Record<string, Vocabulary> = {
  hi: {
    title: 'शीर्षक, पुस्तक का नाम, किताब का नाम, पुस्तक', subtitle: 'उपशीर्षक',
    authors: 'लेखक, लेखक का नाम, रचनाकार', authorLastName: 'उपनाम', name: 'नाम',
    publisher: 'प्रकाशक, प्रकाशन', year: 'वर्ष, प्रकाशन वर्ष', edition: 'संस्करण',
    language: 'भाषा', pages: 'पृष्ठ, पृष्ठ संख्या', series: 'श्रृंखला',
    tags: 'विषय, श्रेणी, विधा', description: 'सारांश', callNumber: 'वर्गांक',
    copies: 'प्रतियाँ, मात्रा', barcode: 'बारकोड, परिग्रहण संख्या', place: 'स्थान, अलमारी',
    state: 'स्थिति', borrower: 'उधारकर्ता', lent: 'जारी करने की तिथि', due: 'वापसी तिथि',
    other: 'टिप्पणी, मूल्य',
    translator: 'अनुवादक', available: 'उपलब्ध', on_loan: 'जारी', lost: 'खो गई',
    withdrawn: 'निष्कासित', reference: 'संदर्भ',
  },
  bn: {
    title: 'বইয়ের নাম, শিরোনাম, বই', subtitle: 'উপশিরোনাম', authors: 'লেখক, লেখকের নাম',
    authorLastName: 'পদবি', name: 'নাম', publisher: 'প্রকাশক, প্রকাশনী',
    year: 'প্রকাশকাল, সাল, প্রকাশের বছর', edition: 'সংস্করণ', language: 'ভাষা', pages: 'পৃষ্ঠা',
    series: 'সিরিজ', tags: 'বিষয়, ধরন', description: 'সারাংশ', callNumber: 'কল নম্বর',
    copies: 'কপি, পরিমাণ', barcode: 'বারকোড', place: 'তাক, অবস্থান', state: 'অবস্থা',
    borrower: 'গ্রহীতা', lent: 'ইস্যুর তারিখ', due: 'ফেরতের তারিখ',
    other: 'মন্তব্য, মূল্য',
    translator: 'অনুবাদক', available: 'উপলব্ধ', on_loan: 'ধার দেওয়া', lost: 'হারানো',
    withdrawn: 'বাতিল',
  },
  ta: {
    title: 'தலைப்பு, நூலின் பெயர், நூல் பெயர், புத்தகத்தின் பெயர்',
    authors: 'ஆசிரியர், எழுத்தாளர், நூலாசிரியர்', name: 'பெயர்',
    publisher: 'பதிப்பகம், வெளியீடு', year: 'ஆண்டு', edition: 'பதிப்பு', language: 'மொழி',
    pages: 'பக்கங்கள்', tags: 'வகை, பொருள்', copies: 'பிரதிகள், எண்ணிக்கை', place: 'இடம்',
    state: 'நிலை', other: 'குறிப்பு, விலை',
  },
  sw: {
    title: 'jina la kitabu, kichwa, kitabu', authors: 'mwandishi, waandishi',
    authorFirstName: 'jina la kwanza', authorLastName: 'jina la ukoo', name: 'jina',
    publisher: 'mchapishaji', year: 'mwaka', edition: 'toleo', language: 'lugha',
    pages: 'kurasa', series: 'mfululizo', tags: 'somo, mada', description: 'muhtasari',
    copies: 'idadi, nakala', barcode: 'msimbo pau', place: 'mahali, rafu', state: 'hali',
    borrower: 'mwazimaji', lent: 'tarehe ya kuazima', due: 'tarehe ya kurudisha',
    other: 'maoni, bei', available: 'kipo', on_loan: 'kimeazimwa', lost: 'kimepotea',
  },
  af: {
    title: 'boek se titel', subtitle: 'subtitel', authors: 'skrywer, outeur',
    publisher: 'uitgewer', year: 'jaar uitgegee', edition: 'uitgawe', pages: 'bladsye',
    tags: 'onderwerpe', description: 'beskrywing, opsomming', copies: 'hoeveelheid',
    barcode: 'strepieskode', place: 'ligging', borrower: 'geleen deur', lent: 'datum geleen',
    due: 'sperdatum', other: 'opmerkings, prys', available: 'beskikbaar', on_loan: 'uitgeleen',
    lost: 'verlore', withdrawn: 'onttrek', reference: 'naslaan',
  },
};
