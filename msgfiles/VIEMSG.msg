* The standard messages of TLS, the thesaurus system.
VIE7401E {term} is not in thesaurus {thesaurus}.
VIE7402E {connector} is no relator of this thesaurus. Choose from: {known}
VIE7403E There are no thesauri under AQUA. Sign on with AQTL or SCST to use them.
VIE7404E No thesaurus is selected for base {base}. ..CHANGE THES=LIST offers them.
VIE7405W {term} is not in thesaurus {thesaurus}. ** marks where it would be.
VIE7410I NO       DOCUMENTS  REL  DESCRIPTOR
VIE7411I {term:<8} {count:>9}  {relator:<4} {text}
VIE7412I                     {relator:<4} {text}
VIE7413I top descriptor
VIE7414I descriptor
VIE7415I {term} USE {descriptor}
VIE7416I {term} IN {thesaurus} ({language})
VIE8011E There is no thesaurus {thesaurus}. Choose from: {known}
VIE8012E Thesaurus {thesaurus} has no language {language}. It has: {known}
VIE8013I THESAURUS {thesaurus} ({language})
VIE8014I  NO  THESAURUS  DESCRIPTORS  LANGUAGES    TITLE
VIE8015I {number:>3}  {thesaurus:<9}  {count:>11}  {languages:<11}  {title}
VIE8016I Enter the name or number of a thesaurus, or NONE.
VIE8017I No thesaurus is selected.
