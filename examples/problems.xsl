<?xml version="1.0"?>
<!-- Lays out kifugram's XML as a page of HTML tables. XSLT 1.0, so any processor runs it. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" encoding="UTF-8"/>

  <xsl:template match="/Positions">
    <html lang="en">
      <head>
        <title>Problems</title>
        <style>
          section { display: inline-block; margin: 0 1em; font-family: sans-serif }
          table { border-collapse: collapse }
          td { width: 1.8em; height: 1.8em; border: 1px solid; text-align: center }
          .white { transform: rotate(180deg) }
        </style>
      </head>
      <body><xsl:apply-templates select="Position"/></body>
    </html>
  </xsl:template>

  <xsl:template match="Position">
    <section>
      <h2>Problem <xsl:value-of select="number"/></h2>
      <table><xsl:call-template name="ranks"/></table>
      <p>
        <xsl:text>In hand:</xsl:text>
        <xsl:for-each select="BlackDescription/Hand/Piece"><xsl:value-of select="concat(' ', rank)"/></xsl:for-each>
        <xsl:if test="not(BlackDescription/Hand/Piece)"> nothing</xsl:if>
      </p>
    </section>
  </xsl:template>

  <xsl:template name="ranks">
    <xsl:param name="rows" select="'abcdefghi'"/>
    <xsl:if test="$rows">
      <tr><xsl:call-template name="squares"><xsl:with-param name="row" select="substring($rows, 1, 1)"/></xsl:call-template></tr>
      <xsl:call-template name="ranks"><xsl:with-param name="rows" select="substring($rows, 2)"/></xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template name="squares">
    <xsl:param name="row"/>
    <xsl:param name="col" select="9"/>
    <xsl:if test="$col > 0">
      <xsl:variable name="piece" select="*/PiecesPositions/PiecePosition[col = $col and row = $row]/Piece"/>
      <td title="{$col}{$row}">
        <xsl:if test="$piece/ancestor::WhiteDescription"><xsl:attribute name="class">white</xsl:attribute></xsl:if>
        <xsl:if test="$piece/isPromoted = 'true'">+</xsl:if>
        <xsl:value-of select="$piece/rank"/>
      </td>
      <xsl:call-template name="squares">
        <xsl:with-param name="row" select="$row"/>
        <xsl:with-param name="col" select="$col - 1"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
