* I messaggi standard di TLS, il sistema dei thesauri, in italiano.
VIE7401E {term} non è nel thesaurus {thesaurus}.
VIE7402E {connector} non è un relatore di questo thesaurus. Scegliere tra: {known}
VIE7403E Sotto AQUA non ci sono thesauri. Per usarli collegarsi con AQTL o SCST.
VIE7404E Nessun thesaurus è scelto per la base {base}. ..CHANGE THES=LIST li propone.
VIE7405W {term} non è nel thesaurus {thesaurus}. ** indica dove starebbe.
VIE7410I N.       DOCUMENTI  REL  DESCRITTORE
VIE7411I {term:<8} {count:>9}  {relator:<4} {text}
VIE7412I                     {relator:<4} {text}
VIE7413I descrittore di vertice
VIE7414I descrittore
VIE7415I {term} USA {descriptor}
VIE7416I {term} IN {thesaurus} ({language})
VIE8011E Il thesaurus {thesaurus} non esiste. Scegliere tra: {known}
VIE8012E Il thesaurus {thesaurus} non ha la lingua {language}. Ha: {known}
VIE8013I THESAURUS {thesaurus} ({language})
VIE8014I  N.  THESAURUS  DESCRITTORI  LINGUE       TITOLO
VIE8015I {number:>3}  {thesaurus:<9}  {count:>11}  {languages:<11}  {title}
VIE8016I Immettere il nome o il numero di un thesaurus, o NONE.
VIE8017I Nessun thesaurus è scelto.
