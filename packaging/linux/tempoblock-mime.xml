<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-tempoblock">
    <comment>Tempoblock project</comment>
    <sub-class-of type="application/zip"/>
    <icon name="tempoblock"/>
    <glob pattern="*.tempoblock"/>
  </mime-type>
</mime-info>
