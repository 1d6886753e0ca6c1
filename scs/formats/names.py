"""The common names of JSON keys, column headings and BibTeX fields, as `key` spells them."""

from scs.formats.entries import Rule, rules
from scs.formats.items import (
    addresses,
    bare_doi,
    commas,
    headings,
    people,
    person_or_people,
    semicolons,
    terms,
)

COMMON_NAMES: dict[str, Rule] = {
    **rules(
        "ACCESSION",
        "accession accessionnumber > id > eid utuniquewosid uniqueid lensid publicationid pui"
        " > pmid pubmedid medlinepmid > recordid key citationkey paperid docid arxivid"
        " storeid identifier",
    ),
    **rules(
        "TITLE",
        "title titles articletitle documenttitle itemtitle papertitle primarytitle subtitle"
        " originaltitle translatedtitle dctitle titel titre titolo > displayname",
    ),
    **rules(
        "AUTHOR",
        "authorfullnames > authors authornames authorstring authorshipsauthor creators autoren"
        " auteurs autori > firstauthors authorshipsrawauthorname > editors contributors",
        people,
    ),
    **rules(
        "AUTHOR",
        "> author creator dccreator dccontributorauthor autor auteur autore > firstauthor > editor",
        person_or_people,
    ),
    **rules(
        "AFFILIATION",
        "affiliation affiliations authoraffiliation authorsaffiliation"
        " authoraddress authoraddresses addresses authorshipsinstitutions"
        " > authorswithaffiliations authorsrawaffiliation",
    ),
    **rules("AFFILIATION", "authoraffiliations authorsaffiliations", addresses),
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
        " publicationtitle containertitle primarylocationsource pubtitle"
        " > venue publication secondarytitle"
        " > journalabbreviation abbreviatedsourcetitle abbrevsourcetitle shortjournal"
        " containertitleshort shortcontainertitle",
    ),
    **rules("BOOK", "booktitle anthologytitle > series bookseriestitle collectiontitle"),
    **rules("VOLUME", "volume vol journalvolume bibliovolume"),
    **rules("ISSUE", "issue issuenumber journalissue biblioissue > number"),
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
        " dcdescriptionabstract > description dcdescription > text body content contents",
    ),
    **rules("DESCRIPTOR", "descriptor descriptors subject subjects dcsubject", headings),
    **rules("DESCRIPTOR", "subjectheadings majorheadings majordescriptors", headings),
    **rules("DESCRIPTOR", "inspeccontrolledterms subjectterms", terms),
    **rules("SUBDESCRIPTOR", "subdescriptor subdescriptors minordescriptors", headings),
    **rules("SUBDESCRIPTOR", "indexkeywords indexterms ieeeterms chemicals", headings),
    **rules("MESH", "mesh meshterms meshheadings meshdescriptorname", headings),
    **rules("KEYWORD", "keyword keywords tags identifierkeywords inspecnoncontrolledterms", terms),
    **rules("KEYWORD", "authorkeywords keywordsplus manualtags automatictags", semicolons),
    **rules(
        "CLASS",
        "class classification category categories fieldsofstudy researchareas woscategories"
        " webofsciencecategories fieldsofresearch primaryclass embaseclassification",
        terms,
    ),
    **rules(
        "DOCTYPE",
        "doctype doctypes documenttype > publicationtype itemtype dctype > type",
        semicolons,
    ),
    **rules(
        "LANGUAGE",
        "language languages lang languageoforiginaldocument articlelanguage dclanguage"
        " dclanguageiso > langid",
        terms,
    ),
    **rules("ISBN", "isbn isbns dcidentifierisbn", terms),
    **rules("ISSN", "issn issns eissn dcidentifierissn primarylocationsourceissn", terms),
    **rules("DOI", "doi itemdoi digitalobjectidentifier dcidentifierdoi externalidsdoi", bare_doi),
    **rules(
        "URL",
        "url urls uri link links abs pdf pdflink pdfurl externalurl fulltextlink",
    ),
    **rules("URL", "articleurl documenturl plink dcidentifieruri primarylocationlandingpageurl"),
    **rules("URL", "sourceurls", str.split),
    **rules("NOTES", "note notes comment comments annote annotation remarks extra"),
    **rules("PY", "year publicationyear pubyear yearpublished publishedyear jahr année anno"),
    **rules(
        "PD",
        "date publicationdate dateofpublication datepublished pubdate issued dateissued dcdate"
        " dcdateissued > published publicationdateprint > publicationdateonline",
    ),
    **rules("MONTH", "month"),
    **rules("DAY", "day"),
    **rules("DESCRIPTOR", "emtreedrugindextermsmajorfocus", commas),
    **rules("DESCRIPTOR", "emtreemedicalindextermsmajorfocus", commas),
    **rules("SUBDESCRIPTOR", "emtreedrugindexterms emtreemedicalindexterms", commas),
}
