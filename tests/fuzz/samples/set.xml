<set unique="False">
  <tiles>
    <tile name="grass" symmetry="X" weight="2"/>
    <tile name="road" symmetry="I"/>
    <tile name="bend" symmetry="L" weight="0.5"/>
    <tile name="fork" symmetry="T"/>
    <tile name="sign" symmetry="F"/>
  </tiles>
  <neighbors>
    <neighbor left="grass" right="grass"/>
    <neighbor left="grass" right="road"/>
    <neighbor left="road 1" right="road 1"/>
    <neighbor left="bend" right="road 1"/>
    <neighbor left="grass" right="bend"/>
    <neighbor left="fork" right="road 1"/>
    <neighbor left="sign 5" right="grass"/>
  </neighbors>
  <subsets>
    <subset name="Plain"><tile name="grass"/><tile name="road"/></subset>
  </subsets>
</set>
