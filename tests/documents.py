"""Word files made from their XML, and LibreOffice to open them with."""

import shutil
import subprocess

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

NAMESPACES = nsdecls("w", "m", "wp", "a", "r") + (
    ' xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
    ' xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"'
    ' xmlns:v="urn:schemas-microsoft-com:vml"'
)


def write_docx(path, body, styles=""):
    document = docx.Document()
    document.element.body[:0] = list(parse_xml(f"<w:body {NAMESPACES}>{body}</w:body>"))
    # The template's own styles would take most of a test's time.
    document.styles.element[:] = list(parse_xml(f"<w:styles {NAMESPACES}>{styles}</w:styles>"))
    for key, relation in list(document.part.rels.items()):
        if relation.reltype.endswith("stylesWithEffects"):
            del document.part.rels[key]
    document.save(path)
    return path


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def paragraph(*parts, properties=""):
    return f"<w:p><w:pPr>{properties}</w:pPr>{''.join(parts)}</w:p>"


def table(*cells):
    row = "".join(f"<w:tc>{cell}</w:tc>" for cell in cells)
    return f"<w:tbl><w:tblPr/><w:tblGrid/><w:tr>{row}</w:tr></w:tbl>"


def text_box(*paragraphs):
    """As Word saves one: twice, the second time for its older versions."""
    content = f"<w:txbxContent>{''.join(paragraphs)}</w:txbxContent>"
    return (
        '<w:r><mc:AlternateContent><mc:Choice Requires="wps"><w:drawing><wp:inline>'
        '<wp:extent cx="2000000" cy="500000"/><wp:docPr id="1" name="Box"/><a:graphic>'
        '<a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingShape">'
        '<wps:wsp><wps:cNvSpPr txBox="1"/><wps:spPr><a:prstGeom prst="rect"/></wps:spPr>'
        f"<wps:txbx>{content}</wps:txbx><wps:bodyPr/></wps:wsp></a:graphicData></a:graphic>"
        "</wp:inline></w:drawing></mc:Choice><mc:Fallback><w:pict><v:shape>"
        f"<v:textbox>{content}</v:textbox></v:shape></w:pict></mc:Fallback></mc:AlternateContent></w:r>"
    )


def math(name, *parts):
    inner = (part if part.startswith("<") else f"<m:r><m:t>{part}</m:t></m:r>" for part in parts)
    return f"<m:{name}>{''.join(inner)}</m:{name}>"


HALF = math("f", math("num", "1"), math("den", "2"))

_MACRO = """<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1"
 script:language="StarBasic">
Sub Settle(folder)
  Dim saving(0) As New com.sun.star.beans.PropertyValue
  saving(0).Name = "FilterName"
  saving(0).Value = "MS Word 2007 XML"
  own = Dir(folder + "/*.docx")
  Do While own &lt;&gt; ""
    For Each action In Array("Accept", "Reject")
      opened = StarDesktop.loadComponentFromURL(folder + "/" + own, "_blank", 0, Array())
      createUnoService("com.sun.star.frame.DispatchHelper").executeDispatch( _
        opened.CurrentController.Frame, ".uno:" + action + "AllTrackedChanges", "", 0, Array())
      opened.storeToURL(folder + "/" + action + "/" + own, saving())
      opened.close(True)
    Next
    own = Dir()
  Loop
End Sub
</script:module>
"""


def settle_in_libreoffice(folder, profile):
    """Save each document in `folder` to Accept/ and to Reject/, with all its changes so treated."""
    if not shutil.which("soffice"):
        pytest.skip("needs LibreOffice's soffice on PATH")
    launch = ["soffice", f"-env:UserInstallation={profile.as_uri()}", "--headless"]
    subprocess.run([*launch, "--terminate_after_init"], check=True, timeout=300)
    (profile / "user/basic/Standard/Module1.xba").write_text(_MACRO)
    macro = f'macro:///Standard.Module1.Settle("{folder.as_uri()}")'
    subprocess.run([*launch, macro], check=True, timeout=300)
