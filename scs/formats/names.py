"""The common names of JSON keys, column headings and BibTeX fields, as `key` spells them."""

from scs.formats.entries import Rule, rules
from scs.formats.items import bare_doi, commas, headings, people, semicolons, terms

COMMON_NAMES: dict[str, Rule] = {
    **rules(
        "ACCESSION",
        "accession accessionnumber > id > eid utuniquewosid uniqueid lensid publicationid pui"
        " > pmid pubmedid medlinepmid > recordid key citationkey paperid docid arxivid identifier",
    ),
    **rules(
        "TITLE",
        "title titles articletitle documenttitle itemtitle papertitle primarytitle subtitle"
        " originaltitle translatedtitle dctitle titel titre titolo > displayname",
    ),
    **rules(
        "AUTHOR",
        "authorfullnames > author authors authornames authorshipsauthor creator creators dccreator"
        " autor autoren auteur auteurs autore autori"
        " > firstauthors firstauthor > editor editors",
        people,
    ),
    **rules(
        "AFFILIATION",
        "affiliation affiliations authoraffiliation authoraffiliations authorsaffiliation"
        " authorsaffiliations authoraddress authoraddresses addresses authorshipsinstitutions"
        " > authorswithaffiliations authorsrawaffiliation",
    ),
    **rules(
        "CORPORATE",
        "corporate corporateauthor corporateauthors groupauthors organization organisation"
        " institution school",
        semicolons,
    ),
    **rules("SOURCE", "source conference conferencename conferencetitle eventtitle journalref"),
    **rules("CITATION", "citation"),
    **rules(
        "JOURNAL",
        "journal journaltitle journalname journalbook sourcetitle sourcetitleanthologytitle"
        " publicationtitle containertitle primarylocationsource > venue publication secondarytitle"
        " > journalabbreviation abbreviatedsourcetitle abbrevsourcetitle shortjournal"
        " containertitleshort shortcontainertitle",
    ),
    **rules("BOOK", "booktitle > series collectiontitle"),
    **rules("VOLUME", "volume vol journalvolume bibliovolume"),
    **rules("ISSUE", "issue issuenumber biblioissue > number"),
    **rules(
        "PAGES",
        "pages page pagination journalpages > pagestart startpage firstpage bibliofirstpage"
        " > artno artnumber articlenumber",
    ),
    **rules("LASTPAGE", "pageend endpage lastpage bibliolastpage"),
    **rules("PUBLISHER", "publisher bookpublisher dcpublisher"),
    **rules("PLACE", "place publisherplace placepublished"),
    **rules(
        "ABSTRACT",
        "abstract abstracts abstractnote abstracttext summary originalabstract"
        " > description dcdescription > text body content contents",
    ),
    **rules("DESCRIPTOR", "descriptor descriptors subject subjects dcsubject", headings),
    **rules("DESCRIPTOR", "subjectheadings majorheadings majordescriptors", headings),
    **rules("SUBDESCRIPTOR", "subdescriptor subdescriptors minordescriptors", headings),
    **rules("SUBDESCRIPTOR", "indexkeywords indexterms ieeeterms", headings),
    **rules("MESH", "mesh meshterms meshheadings", headings),
    **rules("KEYWORD", "keyword keywords tags", terms),
    **rules("KEYWORD", "authorkeywords keywordsplus manualtags automatictags", semicolons),
    **rules(
        "CLASS",
        "class classification category categories fieldsofstudy researchareas woscategories"
        " webofsciencecategories primaryclass embaseclassification",
        terms,
    ),
    **rules("DOCTYPE", "doctype documenttype > publicationtype itemtype > type", semicolons),
    **rules(
        "LANGUAGE",
        "language languages lang languageoforiginaldocument articlelanguage dclanguage > langid",
        terms,
    ),
    **rules("ISBN", "isbn isbns", terms),
    **rules("ISSN", "issn issns eissn", terms),
    **rules("DOI", "doi externalidsdoi", bare_doi),
    **rules(
        "URL", "url urls uri link links abs pdf pdflink pdfurl externalurl fulltextlink sourceurls"
    ),
    **rules("NOTES", "note notes comment comments annote annotation remarks extra"),
    **rules("PY", "year publicationyear pubyear yearpublished publishedyear jahr année anno"),
    **rules(
        "PD",
        "date publicationdate dateofpublication datepublished pubdate issued dateissued dcdate"
        " > published publicationdateprint > publicationdateonline",
    ),
    **rules("MONTH", "month"),
    **rules("DAY", "day"),
    **rules("DESCRIPTOR", "emtreedrugindextermsmajorfocus", commas),
    **rules("DESCRIPTOR", "emtreemedicalindextermsmajorfocus", commas),
    **rules("SUBDESCRIPTOR", "emtreedrugindexterms emtreemedicalindexterms", commas),
}
