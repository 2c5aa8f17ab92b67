Option Explicit
' Excel takes the Function Wizard's help only while a workbook is showing, so this waits for one.

Private WithEvents Host As Application

Private Sub Workbook_Open()
    Set Host = Application
    Describe
End Sub

Private Sub Host_WorkbookActivate(ByVal Wb As Workbook)
    Describe
End Sub

Private Sub Describe()
    On Error GoTo Later
    DescribeFunctions
    Set Host = Nothing
Later:
    ThisWorkbook.Saved = True
End Sub
